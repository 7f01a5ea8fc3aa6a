format: 1
label: "7.36.4.54"
order: 7
weight: 36
max_entry: 4
representative: [[-4,-3,-3,-1,-1,0,0], [-4,1,3,1,3,0,0], [-1,0,3,-1,-4,-3,0], [-1,2,-1,3,-2,1,-4], [-1,3,-2,2,-1,-1,4], [-1,3,0,-4,-1,3,0], [0,-2,2,2,-2,4,2]]
primitive: true
components: ["7.36.4.54"]
transpose: "7.36.4.11"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [7,-4,5,-2,-6,1,3], columns: [4,-5,-7,-6,-1,2,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
