format: 1
label: "7.36.4.70"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-3,0,3,-1,4,-1,0], [-2,1,1,4,-2,-3,-1], [-2,4,-2,1,1,3,-1], [-1,-1,2,2,-1,3,4], [-1,0,3,-2,-3,2,-3], [-1,3,0,-3,-2,-2,3]]
primitive: true
components: ["7.36.4.70"]
transpose: "7.36.4.68"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [2,6,-3,-1,5,4,-7], columns: [-4,1,-7,5,-3,-6,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
