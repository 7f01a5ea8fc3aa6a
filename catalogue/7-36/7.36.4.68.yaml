format: 1
label: "7.36.4.68"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,0,2,3,3,-2,-1], [-2,3,0,-2,1,3,-3], [-2,4,-1,1,-2,-1,3], [-1,-1,2,-1,2,3,4], [-1,-1,3,2,-4,2,-1], [-1,0,3,-4,-1,-3,0]]
primitive: true
components: ["7.36.4.68"]
transpose: "7.36.4.70"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [2,7,-5,-1,4,-6,-3], columns: [-4,1,-3,6,5,2,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
